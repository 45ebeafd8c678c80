package org.trda.cli.options;

import java.nio.charset.Charset;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.exchange.table.DecimalMark;
import org.trda.exchange.table.ReadOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a table. */
public final class TableOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where a workbook has several.")
    private @Nullable String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "The encoding of a text table, such as windows-1252 or GBK. Default: detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            converter = Decimal.class,
            description = "The decimal mark of the table's numbers. Default: detected.")
    private @Nullable DecimalMark decimal;

    public ReadOptions toReadOptions() {
        return new ReadOptions(encoding, decimal, sheet);
    }

    @NonNullByDefault({})
    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + name + "' is no known encoding. Examples: UTF-8, windows-1252, GBK, Shift_JIS.");
            }
        }
    }

    @NonNullByDefault({})
    static final class Decimal implements ITypeConverter<DecimalMark> {
        @Override
        public DecimalMark convert(String name) {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "point", "dot", "." -> DecimalMark.POINT;
                case "comma", "," -> DecimalMark.COMMA;
                default -> throw new TypeConversionException("'" + name + "' is neither point nor comma.");
            };
        }
    }
}
