"""The static site from which students read, practise and download."""
