package org.trda.core.linear;

/** What a column stands for, and its weight in a blend. */
public record Weighted<T>(T source, double weight) {}
