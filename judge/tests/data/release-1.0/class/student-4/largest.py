def largest(values:
