"""From ranked readings to an answer with its guesses, or to one question."""
