package org.trda.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.RandomModels;
import org.trda.model.SystemModel;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.InputDigest;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.ModelValidator;

class ModelFileProperties {
    private static final Pattern ELEMENT = Pattern.compile("<\\w");
    private static final Pattern VALUE = Pattern.compile("(?<==\")[-\\d.E]+(?=\")");
    private static final List<String> INTRUDERS = List.of(
            "<<<<<<< HEAD",
            "=======",
            "<extra/>",
            "<structure/>",
            "words",
            "<members href=\"other.trda#_1\"/>",
            "<xmi:Extension/>",
            "<phases hours=\"1.5\"/>");

    @Property(seed = "3", tries = 40)
    void anyPlannedModelRoundTripsAndStaysUpToDate(@ForAll long seed) throws InputException, NoPlanException {
        SystemModel model = RandomModels.of(new SplittableRandom(seed));
        ModelValidator.requireValid(model, "random");
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        byte[] saved = ModelFiles.toBytes(model);
        SystemModel loaded = ModelFiles.read(saved, "m.trda");
        assertTrue(EcoreUtil.equals(model, loaded));
        assertArrayEquals(saved, ModelFiles.toBytes(loaded));
        assertFalse(InputDigest.isOutOfDate(loaded));
    }

    @Property(seed = "4", tries = 1500)
    void aDamagedFileGivesAMessageOrLoadsWhole(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] damaged = damage(ModelFiles.toBytes(RandomModels.of(random)), random);
        try {
            SystemModel model = ModelFiles.read(damaged, "m.trda");
            assertEquals(elements(damaged), elements(ModelFiles.toBytes(model)));
            assertEquals(
                    ModelValidator.hasErrors(model),
                    !ModelValidator.validate(model).isEmpty());
            assertTrue(PlanView.of(model).isEmpty());
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith("m.trda:"), e.getMessage());
        }
    }

    @Property(seed = "5", tries = 400)
    void noValueThatIsNotFinitePassesUnremarked(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = new String(ModelFiles.toBytes(RandomModels.of(random)), UTF_8);
        var values = VALUE.matcher(text)
                .results()
                .filter(value -> value.start() > text.indexOf("formatVersion"))
                .toList();
        var value = values.get(random.nextInt(values.size()));
        String poison = List.of("NaN", "Infinity", "-Infinity", "1e999").get(random.nextInt(4));
        String poisoned = text.substring(0, value.start()) + poison + text.substring(value.end());
        try {
            assertTrue(ModelValidator.hasErrors(ModelFiles.read(poisoned.getBytes(UTF_8), "m.trda")), poisoned);
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith("m.trda:"), e.getMessage());
        }
    }

    private static long elements(byte[] content) {
        return ELEMENT.matcher(new String(content, UTF_8)).results().count();
    }

    private static byte[] damage(byte[] content, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(new String(content, UTF_8).split("\n")));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, lines.get(random.nextInt(lines.size())));
            case 2 -> lines.add(line, INTRUDERS.get(random.nextInt(INTRUDERS.size())));
            case 3 -> {
                return Arrays.copyOf(content, random.nextInt(content.length));
            }
            default -> {
                content[random.nextInt(content.length)] = (byte) random.nextInt(256);
                return content;
            }
        }
        return String.join("\n", lines).getBytes(UTF_8);
    }
}
