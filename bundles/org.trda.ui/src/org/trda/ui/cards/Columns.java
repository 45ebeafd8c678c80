package org.trda.ui.cards;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Lays out visible controls in columns of equal width: as many as fit, and no more than there are controls. */
public final class Columns extends Layout {
    private final int leastWidth;
    private final int most;

    private Columns(int leastWidth, int most) {
        this.leastWidth = leastWidth;
        this.most = most;
    }

    /** A box with at most this many columns, each at least this wide. */
    public static Composite in(Composite parent, int leastWidth, int most) {
        Composite box = Parts.box(parent, 1, 0);
        box.setLayout(new Columns(leastWidth, most));
        return box;
    }

    @Override
    @NonNullByDefault({})
    protected Point computeSize(Composite box, int widthHint, int heightHint, boolean flush) {
        int width = Math.max(widthHint, leastWidth);
        return new Point(width, arrange(box, width, flush, false));
    }

    @Override
    @NonNullByDefault({})
    protected void layout(Composite box, boolean flush) {
        arrange(box, box.getClientArea().width, flush, true);
    }

    private int arrange(Composite box, int width, boolean flush, boolean move) {
        List<Control> shown =
                Arrays.stream(box.getChildren()).filter(Control::getVisible).toList();
        if (shown.isEmpty()) {
            return 0;
        }
        int fit = Math.clamp((width + Parts.GAP) / (leastWidth + Parts.GAP), 1, most);
        int count = Math.ceilDiv(shown.size(), Math.ceilDiv(shown.size(), fit));
        int columnWidth = Math.max(1, (width + Parts.GAP) / count - Parts.GAP);
        int y = 0;
        for (int first = 0; first < shown.size(); first += count) {
            List<Control> row = shown.subList(first, Math.min(first + count, shown.size()));
            int height = row.stream()
                    .mapToInt(control -> control.computeSize(columnWidth, SWT.DEFAULT, flush).y)
                    .max()
                    .orElseThrow();
            for (int i = 0; move && i < row.size(); i++) {
                int x = i * (columnWidth + Parts.GAP);
                row.get(i).setBounds(x, y, i == count - 1 ? width - x : columnWidth, height);
            }
            y += height + Parts.GAP;
        }
        return y - Parts.GAP;
    }
}
