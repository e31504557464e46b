package dev.mizan.system.faults;

/** The coupon that a customer enters. */
enum Code {
  NONE,
  /** A percentage, with a limit on its uses, and one use a customer. */
  COUNTED,
  /** A fixed amount, with a budget. */
  BUDGETED
}
