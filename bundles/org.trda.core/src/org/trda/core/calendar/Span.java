package org.trda.core.calendar;

import java.time.LocalDate;

/** The days from the first to the last, both included. */
public record Span(LocalDate first, LocalDate last) {}
