package dev.mizan.common.promotion;

/** Whether a promotion takes part at some instant, or the first reason that it does not. */
public enum Liveness {
  LIVE,
  INACTIVE,
  NOT_STARTED,
  EXPIRED,
  OUTSIDE_SCHEDULE
}
