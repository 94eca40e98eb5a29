export const ANSWERS_ARE_READABLE =
  "A student can read the right answers in the lesson’s file or link. So use tasks for practice, and not for an exam.";
