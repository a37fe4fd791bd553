"""From free text to every figure, code and word that it may hold."""
