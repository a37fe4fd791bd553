"""From phrases to whole readings, each with its probability."""
