"""The built-in templates: a folder per topic, a file per kind. Files starting with _ are shared."""
