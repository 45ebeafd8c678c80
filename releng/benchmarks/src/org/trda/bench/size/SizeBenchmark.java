package org.trda.bench.size;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Phases;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ColumnMap;
import org.trda.exchange.modules.ImportedTable;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.modules.ModuleTables;
import org.trda.exchange.report.Report;
import org.trda.exchange.report.ReportFormat;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Tables;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.file.ModelFiles;

/** Reading, saving and reporting a synthetic model of 10,000 modules against one of 1,000, from bytes to bytes. */
public final class SizeBenchmark implements Benchmark {
    private static final int SMALL = 1_000;
    private static final int FACTOR = 10;
    private static final int ROUNDS = 5;

    /** Linear work gives 10, and somewhat more once the data outgrows the processor's caches; quadratic gives 100. */
    private static final int MOST_RATIO = 15;

    @Override
    public void run(Findings findings) throws Exception {
        Map<String, Callable<Object>> small = tasks(SMALL);
        Map<String, Callable<Object>> large = tasks(FACTOR * SMALL);
        for (String name : small.keySet()) {
            double smallTime = Double.POSITIVE_INFINITY;
            double largeTime = Double.POSITIVE_INFINITY;
            // The sizes take turns and do equal work, so that warming up and other load fall on both alike.
            for (int round = 0; round < ROUNDS; round++) {
                smallTime = Math.min(smallTime, milliseconds(small.get(name), FACTOR));
                largeTime = Math.min(largeTime, milliseconds(large.get(name), 1));
            }
            double ratio = largeTime / smallTime;
            findings.target(
                    ratio <= MOST_RATIO,
                    "%-23s %7.1f ms, then %7.1f ms: %4.1f times as long (at most %d)",
                    name,
                    smallTime,
                    largeTime,
                    ratio,
                    MOST_RATIO);
        }
    }

    private static double milliseconds(Callable<Object> task, int times) throws Exception {
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            task.call();
        }
        return (System.nanoTime() - start) / 1e6 / times;
    }

    private static Map<String, Callable<Object>> tasks(int modules) throws InputException {
        Report planned = Report.of(system(modules), "synthetic", true, Progress.NONE);
        SystemModel model = planned.model();
        // Only the smaller model would get the charts of alternatives, whose solves would flatter the ratio.
        Report report = new Report(model, planned.plan(), false, false);
        byte[] csv = ModuleExport.of(model).toCsv();
        byte[] workbook = ModuleExport.of(model).toXlsx();
        byte[] file = ModelFiles.toBytes(model);
        Map<String, Callable<Object>> tasks = new LinkedHashMap<>();
        tasks.put("read a CSV table", () -> imported(csv));
        tasks.put("read an xlsx table", () -> imported(workbook));
        tasks.put("read a model", () -> ModelFiles.read(file, "synthetic"));
        tasks.put("save a model", () -> ModelFiles.toBytes(model));
        tasks.put("work out the figures", () -> Report.of(model, "synthetic", false, Progress.NONE));
        for (ReportFormat format : ReportFormat.values()) {
            tasks.put(
                    "write a report as " + format.extension().substring(1), () -> format.write(report, Progress.NONE));
        }
        return tasks;
    }

    private static ImportedTable imported(byte[] table) throws InputException {
        return ModuleTables.toModel(
                ColumnMap.detect(
                        Tables.read(table, "synthetic", ReadOptions.DETECT).getFirst()),
                "");
    }

    /** Subsystems of one to four modules, in ten phases. */
    private static SystemModel system(int modules) {
        Random random = new Random(1);
        SystemModel model = Models.newSystem("Synthetic");
        PhaseEdits.setHours(model, Phases.even(500L * modules, 10));
        for (int made = 0; made < modules; ) {
            Group group = Models.newGroup(GroupKind.PARALLEL, "Subsystem " + made);
            for (int left = Math.min(1 + random.nextInt(4), modules - made); left > 0; left--) {
                SoftwareModule module = Models.newModule("Module " + made++);
                module.setA(random.nextDouble(20, 60));
                module.setB(random.nextDouble(0.004, 0.01));
                module.setX(random.nextDouble(3, 4));
                module.setY(random.nextDouble(6, 6.2));
                module.setZ(random.nextDouble(4, 5));
                group.getMembers().add(module);
            }
            model.getStructure().getMembers().add(group);
        }
        return model;
    }
}
