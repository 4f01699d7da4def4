#!/usr/bin/env python3
"""The problem declares nothing about its input, so any input is valid."""

import sys

sys.stdin.buffer.read()
sys.exit(42)
