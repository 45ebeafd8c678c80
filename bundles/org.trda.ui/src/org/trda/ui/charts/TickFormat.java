package org.trda.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.exchange.chart.Axis;

/** Lets SWTChart write an axis' own labels. Its default format follows the locale and rounds small values to 0. */
@NonNullByDefault({})
final class TickFormat extends Format {
    private final transient Axis axis;

    TickFormat(Axis axis) {
        this.axis = axis;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition field) {
        double position = ((Number) value).doubleValue();
        double share = axis.share(position);
        return share < -1e-6 || share > 1 + 1e-6
                ? text
                : text.append(axis.labels().apply(position));
    }

    /** Never succeeds, because SWTChart hides a label that does not read back as its position. */
    @Override
    public Object parseObject(String text, ParsePosition position) {
        return null;
    }
}
