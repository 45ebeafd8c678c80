package org.trda.cli;

/** The values of {@code --format}. */
enum Format {
    TABLE,
    CSV,
    JSON
}
