"""Design to an allowable stress: the load, the span or the section that just reaches it."""
