"""From a checked problem and a random stream to a question: givens, proof, options and solution."""
