"""From an exam file and a class list to a paper, a solution and a key for each student."""
