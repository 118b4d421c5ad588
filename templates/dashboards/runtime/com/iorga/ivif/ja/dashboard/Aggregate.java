package com.iorga.ivif.ja.dashboard;

public enum Aggregate { COUNT, SUM, AVERAGE, MIN, MAX }
