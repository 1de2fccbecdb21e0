"""The guessing that exports of release 1.0 need: they have no record, and their questions have no tags.

Nothing else in a regrade guesses. A key that has lost its record, or a question its tag, comes here too.
"""
