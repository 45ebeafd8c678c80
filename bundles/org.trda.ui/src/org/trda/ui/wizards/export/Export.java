package org.trda.ui.wizards.export;

import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.report.Report;
import org.trda.exchange.report.ReportFormat;
import org.trda.model.SystemModel;

/** What the wizard can write. */
enum Export {
    PAGE(ReportFormat.HTML, true, Messages.page, Messages.pageSummary),
    WORKBOOK(ReportFormat.XLSX, true, Messages.workbook, Messages.workbookSummary),
    CSV(ReportFormat.CSV, true, Messages.csv, Messages.csvSummary),
    MODULES_WORKBOOK(ReportFormat.XLSX, false, Messages.modulesWorkbook, Messages.modulesSummary),
    MODULES_CSV(ReportFormat.CSV, false, Messages.modulesCsv, Messages.modulesCsvSummary);

    final ReportFormat format;
    final boolean needsPlan;
    final String label;
    final String summary;

    Export(ReportFormat format, boolean needsPlan, String label, String summary) {
        this.format = format;
        this.needsPlan = needsPlan;
        this.label = label;
        this.summary = summary;
    }

    /** A name for the file, from that of the model's without its extension. */
    String suggest(String model) {
        String kind = needsPlan ? "-plan" : "-modules";
        return model + (model.endsWith(kind) ? "" : kind) + format.extension();
    }

    byte[] content(SystemModel model, String fileName, boolean replan, Progress progress) throws InputException {
        if (needsPlan) {
            return format.write(Report.of(model, fileName, replan, progress.part(0, 0.3)), progress.part(0.3, 1));
        }
        ModuleExport table = ModuleExport.of(model);
        return format == ReportFormat.XLSX ? table.toXlsx() : table.toCsv();
    }
}
