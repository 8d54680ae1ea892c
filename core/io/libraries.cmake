# The libraries of the formats.
