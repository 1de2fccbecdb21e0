"""Everything that we say to students, in every format.

Python reads these names directly. The pages' templates and scripts, and the papers' Typst, get `as_data()`.
All of it is plain text, and `{name}` is filled in where it is used. The mechanics stays with its formulas:
a library function's reasoning, a common mistake's feedback and a figure's description.
"""

from __future__ import annotations

from string import ascii_lowercase

# Questions
YES, NO = "Yes", "No"
FIGURE = "Figure {number}"
OPTION = "Option {number}"
# An LMS's report is searched for these two, so the words around the tag must stay.
VARIANT = "Variant {tag} of this problem."
VARIANT_AND_PART = "Variant {tag} of this problem, part {letter}."
ONE_POINT, POINTS = "1 point", "{points} points"
TOLERANCE = "Tolerance: {tolerance}."
PERCENTAGE_POINTS = "{amount} percentage points"
EITHER_TOLERANCE = "{relative} or {absolute}, whichever is wider"
FIGURES = "Keep four significant figures in your working, and give at least three."
NUMBER_FORMAT = (
    f"{FIGURES} Type numbers only, in the unit shown, with a decimal point: 12.5 or -0.0432. "
    "Use no units, commas or spaces."
)
OPEN_THE_FEEDBACK = (
    "Once it is marked, tap or point at the icon beside each answer to read its feedback. "
    "A tick can mean only part of the marks."
)
CANVAS_NUMBER_FORMAT = (
    f"{FIGURES} Type the number only, with no unit or digit groups. Use the decimal mark of the language that "
    "your Canvas is set to: 12.5 in English, but 12,5 in German or French."
)
BLANKS_FORMAT = (
    "Keep four significant figures in your working. Round each answer to three or four: longer ones are marked "
    "wrong. Type it in the unit shown, with a decimal point and no unit or exponent: 12.5, -0.0432 or 1250. "
    "All parts count equally."
)
MOST_DECIMALS = "(round to {step} if that gives fewer figures)"
GIVE_IN_UNIT = "Give {symbol} in {unit}."
GIVE_PURE_NUMBER = "Give {symbol} as a pure number."
DEGREES, PERCENT, UNITS_OF = "degrees", "percent", "units of "
TYPE_ONE_OF = "Type one of {labels}:"
TYPE_A_UNIT = "Type a unit only if it is not the one shown."
UPDATED_QUIZ = "{title} (update {code})"
NAME, STUDENT_ID, PAGE = "Name", "ID", "Page"
VERSION, SEED = "Version {version}", "Seed {seed}"

# Feedback
CORRECT = "Correct."
WRONG_CHOICE = "Not right."
NOT_RIGHT = "Not right. Check each step, and its units."
NOT_RIGHT_IN_MOODLE = (
    f"{NOT_RIGHT} Moodle may misread a comma, and it ignores a typed unit: type 12.5, not 12,5, "
    "in the unit shown. If that is all that went wrong, tell your instructor."
)
BLANK = "No answer."
WRONG_SIGN = "The size is right, but check the sign."
WRONG_POWER = "The digits are right, but not the power of ten. Check your units."
WHOLE_TURN = "This is the right direction, but a whole turn away. Check the range that the question asks for."
TOO_FEW_FIGURES = "This is rounded too far. Give at least three significant figures."
CARRIED = "This follows from your earlier answer, though that one is wrong."
FOLLOWS_FROM_OWN = "Correct: this follows from your own earlier answer."
SEVERAL_SLIPS, ANOTHER_SLIP = "More than one slip gives this number.", "Or else:"
SUSPECT_STEP = (
    "Not right. One way to get this number is a slip in the formula for {symbol}, so look there first."
)
READ_AS = "Read as {echo}."
COMMON_SLIPS = "Common slips"
IF_YOU_CHOSE = "If you chose “{label}”:"
IF_YOU_GOT, VALUE_FOR, OR = "If you got {values}:", "{value} for {symbol}", " or "
USUAL_HINT = "Read the question again, and check each step."

# Answers that cannot be read
NOT_AN_OPTION, CHOOSE_FROM = "That is not one of the options.", "Choose from: {labels}"
NOT_A_NUMBER, WRITE_A_NUMBER = "That is not a number.", "Write it like 12.5, -0.4 or 1.2e3."
TOO_LARGE, CHECK_EXPONENT = "That number is too large.", "Check its exponent."
TWO_NUMBERS, TYPE_THE_ONE = "{digits} could mean {whole} or {decimal}.", "Type the one that you mean."
UNCLEAR_DIGITS, NO_GROUPS = "Cannot tell what {digits} means.", "Use one decimal point and no digit groups."
TWO_UNITS, MIND_CAPITALS = "'{text}' could mean {units}.", "Mind the capital letters."
SIGN_AND_SENSE = "The sign contradicts '{sense}'."
NOT_A_UNIT = "'{text}' is not a unit."
OTHER_DIMENSION = "'{text}' is {typed}, but this is {expected}."
OTHER_QUANTITY = "'{text}' measures something else."
TYPE_IN_UNIT = "Type one number, in {unit} or with its own unit."
TYPE_NO_UNIT = "Type one number, with no unit."

# Solutions
WORKED_SOLUTION = "Worked solution"
SLIDE = "(slide long equations sideways)"
ANSWER, ANSWERS, RESULT, GIVEN = "Answer:", "Answers:", "Result:", "Given:"
SOLUTIONS_FOR = "solutions for"
TRY, LEFT_SIDE, RIGHT_SIDE = "Try ", "left side", "right side"
NARROWING_DOWN = "Narrow down between the two until the sides agree: "
BY_TRIAL = "Try values until the sides agree: "

# Feedback files
FEEDBACK_FOR = "Feedback for {student}"
NOT_GRADED, PART_NOT_GRADED, NO_ANSWER = "Not graded", "not graded", "(none)"
NEEDS_REVIEW = "Your instructor needs to review this problem."
POINTS_EARNED = "{earned} of {points}"
YOURS_AND_KEY = "Yours: {typed}. Key: {key}. Points: {points}."

# A regrade, in Moodle's gradebook
MARK_RAISED = (
    "Regraded from {before} to {after} out of {maximum}. The attempt's own page still shows the old marks."
)
MARK_LOWERED = "Regraded from {before} down to {after} out of {maximum}. The attempt's own page still shows the old marks."
MARK_STAYS = "Your answers were checked again, and your mark stays at {after} out of {maximum}."
ATTEMPT = "Attempt {number}"
ALL_CORRECT = "All correct: {questions}."
QUESTION, QUESTIONS, AND = "Question {number}", "Questions {numbers}", " and "
MARKED_BY_HAND = "Your instructor's mark stands."
WHY_RAISED = "Your mark rose because {reasons}."
UNIT_READ = "the units that you typed were read"
COMMA_READ = "your decimal commas were read"
FORM_READ = "right answers count however they are typed"
CARRIED_FORWARD = "answers that follow from an earlier slip earn credit"
MISTAKE_CREDITED = "a known slip earns part of the marks"
LATER_ATTEMPT = "your later attempt now counts"
POINTS_CHANGED = "the questions' points were changed"
RULES_CHANGED = "the key or the tolerance was changed"
PART_FEEDBACK = "{typed}: {feedback} Credit: {credit}."

# Finding problems
INTRODUCTORY, STANDARD, CHALLENGING = "introductory", "standard", "challenging"
ABOUT_MINUTES = "about {minutes} min"
OUR_ESTIMATES = "Levels and times are our own estimates, not measured with students."
OUR_ESTIMATE = "{estimate} (our estimate)"
OTHER_TOPIC = "Other"
TOPICS, SEARCH, SEARCH_EXAMPLE = "Topics and progress", "Search", "A title, topic or term"
FOUND = "{found} of {total} problems"
NONE_FOUND = "No problem has all of these words."
SOLVED_IN_TOPIC = "{solved} of {total} solved"
OUT_OF = "{solved}/{total}"

# Review
START_REVIEW, NEXT_IN_REVIEW, FINISH_REVIEW = "Review my mistakes", "Next in the review", "Finish the review"
REVIEW_OFFER = "{count} to go, with the topics mixed."
REVIEW_STEP = "Review, {position} of {count}."
MISSED_BEFORE = "You missed part of this one before."
PRACTISES_OWN_SLIP = "It practises a slip that you made: {slip}."
REVIEW_DONE = "Review finished: {clean} of {count} solved without a wrong answer."
NOTHING_TO_REVIEW = "There is nothing to review."
TO_REVIEW = "to review"

# Practice pages
PRACTICE_TITLE = "probbank practice"
PRACTICE_ONLY = "For practice only: this file contains the answers."
NEEDS_JAVASCRIPT = "This page needs JavaScript."
CHOOSE_A_PROBLEM = "Choose a problem"
PROGRESS_STAYS = "Your progress stays in this browser."
UNITS, SI_UNITS, US_UNITS = "Units", "SI units", "US units"
CHECK, CHECK_PART = "Check", "Check part {letter}"
SHOW_HINT, SHOW_SOLUTION = "Show a hint", "Show the solution"
ANOTHER, ALL_PROBLEMS = "Another like this", "All problems"
SOLVED_OF_TRIED = "{solved} of {tried} solved"
TRY_NEXT = "Try next:"
PRACTISES_SLIP = "It practises your commonest slip: {slip}."
NOT_SOLVED_YET = "You have not solved it yet."
NO_MORE_HINTS = "There are no more hints."
NO_CONNECTION = "Cannot reach the server. Check your connection and try again."
NO_SUCH_PART, RELOAD = "This problem has no such part.", "Reload the page."
NOT_A_PROBLEM, NOT_PRACTICE = "That is not a problem's id.", "That is not a practice variant."
OPEN_FROM_FIRST_PAGE = "Open a problem from the first page."
OLD_BROWSER = "This browser is too old for this page. Use one from 2023 or later."

# Homework in an LMS
PROBLEMS, PROBLEM_TAB = "Problems", "Problem {position}: {score}"
NUMBERED_TITLE = "{position}. {title}"
TOTAL, SCORE, SCORE_OF_ONE = "Total: {score}", "{earned} of {points} points", "{earned} of 1 point"
ONE_TRY_LEFT, TRIES_LEFT, NO_TRIES_LEFT = "1 try left", "{count} tries left", "no tries left"
ANY_TRIES = "unlimited tries"
KEPT_POINTS = "{score}, kept from an earlier check"
NO_TRY_USED = "No try was used."
SAME_ANSWER = "You have already checked this answer."
HOW_IT_IS_MARKED = "How this is marked"
CHECK_EACH_PART = "Only answers that you check count, and each part keeps its best mark."
FREE_ENTRIES = "An entry that cannot be read costs no try."
FEWER_TRIES = "A choice never has as many tries as it has options."
WHAT_CARRIES = (
    "If a wrong answer is a mistake that the feedback explains, later parts that follow from it can still earn "
    "points. Other slips do not carry forward."
)
SOLUTION_AT_THE_END = "The solution opens when every part is right or out of tries, or when you hand in."
SOLUTION_AFTER_A_TRY = "The solution opens when you have checked every part."
GIVE_UP_TRIES = "End my tries and show the solution"
NEXT_PROBLEM, TO_THE_SUMMARY, FINISH = "Next problem", "Go to the summary", "Finish"
SUMMARY, PROBLEM, POINTS_HEADING, STILL_OPEN = "Summary", "Problem", "Points", "Parts left"
TYPED_NOT_CHECKED = "Part {letter} of problem {position} has an answer that you have not checked."
TRIES_REMAIN = "You can still earn points. Handing in ends your tries; to go on another time, save and leave."
NOTHING_OPEN = "You have done every part."
HAND_IN, SAVE_AND_LEAVE = "Finish and hand in", "Save and leave"
HANDED_IN = "Handed in. You can look back at your work, or close this page."
LEFT_FOR_NOW = "Saved. Close this page, and open the homework from your course to go on."
OPEN_ELSEWHERE = "This homework is now open in another tab. Go on there, and close this one."
HIGHER_SCORE_STAYS = "Your course keeps your earlier, higher score of {percent}%."
NO_CREDIT = "Your course opened this as a preview or a review, and may not record your work."
NO_SCORE = "This is practice: it sends no score to your course."
NO_LMS = "No LMS was found, so this is practice: nothing is saved or graded. For a grade, open it from your course."
LMS_REFUSED = (
    "Your course did not connect, so this is practice: nothing is saved or graded. "
    "For a grade, close this page and open it again from your course."
)
NOT_SAVED = (
    "Your latest work is not saved. Keep this page open, check your connection, and save again. "
    "If that fails, note your answers and open the homework again from your course."
)
SAVE_AGAIN, SAVED = "Save again", "Your work is saved."
NOT_CLOSED = "Your work is saved, but your course did not confirm the end. Check your grade there."
STARTED_AFRESH = "Some saved answers do not fit this version of the homework. Those problems start afresh."

DIAGRAM_NAMES = "shear diagram; moment diagram; slope diagram; deflected shape"
ROW_NAME = "Name"  # over the first column of a table

# Practice in a terminal
PROBLEM_NUMBER = "Problem number"
TERMINAL_COMMANDS = "Type an answer, or one of: hint, skip, solution, quit."
TYPE_SOLUTION = "Type solution to see it worked."
DESCRIBED_FIGURE = "Figure: {description}"


def part_letter(position: int) -> str:
    return ascii_lowercase[position]


def points_text(points: float) -> str:
    return ONE_POINT if points == 1 else POINTS.format(points=f"{points:.3g}")


def as_data() -> dict[str, str]:
    return {name: text for name, text in globals().items() if name.isupper()}
