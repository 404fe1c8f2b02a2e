"""Graph families and brute force for the tests and the benchmark, free of the product's code."""
