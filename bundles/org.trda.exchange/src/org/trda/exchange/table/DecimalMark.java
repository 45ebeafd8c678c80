package org.trda.exchange.table;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
