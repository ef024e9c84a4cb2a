"""The assessment as input files of Stock Synthesis 3.30. One of its years is one of our months."""
