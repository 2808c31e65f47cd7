"""From typed answers to a gradebook, feedback for each student and a summary of the class."""
