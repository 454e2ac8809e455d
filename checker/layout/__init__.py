"""What is measured on the drawing: rooms in plan and the run of the pipes."""
