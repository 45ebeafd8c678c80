package org.trda.exchange.diagram;

/**
 * The sizes that a diagram is laid out with.
 *
 * @param headerHeight the room for a group's name at the top of its frame
 * @param wrapWidth the width at which a series goes on in a new row; only one block that is wider makes it wider
 */
public record DiagramStyle(int moduleWidth, int moduleHeight, int headerHeight, int wrapWidth) {}
