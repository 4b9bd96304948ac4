"""What a review lacks, as a few questions in words."""

from checker.review.questions.asking import Ask, Question, gather_questions

__all__ = ["Ask", "Question", "gather_questions"]
