package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.Fold;
import org.trda.ui.cards.Parts;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** Two questions to a module's forecast: what a further stretch of testing will find, and when its rate will be low enough. */
final class LookAhead {
    private static final int PAUSE_MILLIS = 200;
    private static final int BOX_WIDTH = 64;
    private static final String UNIT = "hour";

    private final Fold fold;
    private final Text hours;
    private final Text rate;
    private final Label answer;
    private final LatestJob job;
    private Optional<LogForecast> forecast = Optional.empty();

    LookAhead(Composite parent) {
        fold = new Fold(parent, Messages.lookAhead);
        Composite questions = Parts.box(fold.body(), 2, 6);
        hours = box(questions, Messages.nextHours);
        rate = box(questions, Messages.wantedRate);
        answer = Parts.paragraph(fold.body(), Messages.lookAheadHint, Tone.TEXT, Fonts.NORMAL);
        job = new LatestJob(parent, Messages.lookAhead);
    }

    void show(Optional<LogForecast> shown) {
        forecast = shown;
        fold.setShown(shown.isPresent());
        ask();
    }

    private Text box(Composite parent, String label) {
        Parts.label(parent, label, Tone.MUTED, Fonts.NORMAL);
        Text box = Parts.input(parent, label, BOX_WIDTH);
        box.addListener(SWT.Modify, event -> ask());
        return box;
    }

    private void ask() {
        job.cancel();
        String stretch = hours.getText();
        String wanted = rate.getText();
        forecast.ifPresent(known -> job.start(PAUSE_MILLIS, () -> progress -> answer(known, stretch, wanted), words -> {
            Parts.say(answer, words);
            Forms.reflow(answer);
        }));
    }

    private static String answer(LogForecast forecast, String stretch, String wanted) {
        List<String> sentences = new ArrayList<>();
        try {
            if (!stretch.isBlank()) {
                sentences.add(forecast.aheadSentence(positive(stretch), UNIT));
            }
            if (!wanted.isBlank()) {
                sentences.add(forecast.rateSentence(positive(wanted), UNIT));
            }
        } catch (InputException unusable) {
            sentences.add(unusable.getMessage());
        }
        return sentences.isEmpty() ? Messages.lookAheadHint : String.join(" ", sentences);
    }

    private static double positive(String text) throws InputException {
        double number = Numbers.parse(text);
        if (!(number > 0 && number <= Limits.HOURS)) {
            throw new InputException(NLS.bind(Messages.notPositive, Figures.hours(Limits.HOURS)));
        }
        return number;
    }
}
