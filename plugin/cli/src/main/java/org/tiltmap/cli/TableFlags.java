package org.tiltmap.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.CodePages;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how to read a table of sites or regions. */
final class TableFlags {
    @Option(
            names = "--encoding",
            converter = Encoding.class,
            paramLabel = "NAME",
            description = "The tables' text encoding, such as windows-1256, if the guess is wrong.")
    private @Nullable Charset encoding;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:CODE",
            description = "The CRS of the sites or regions, overruling their file.")
    private @Nullable String crs;

    @Option(
            names = "--table-layer",
            paramLabel = "NAME",
            description = "The layer or sheet of the sites or regions, if their file has several.")
    private @Nullable String layer;

    @Option(names = "--skip-bad-rows", description = "Leave out rows that cannot be read, and list them.")
    private boolean skipBadRows;

    TableOptions options() {
        return new TableOptions(encoding, crs, layer, skipBadRows);
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return CodePages.named(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        name + " is no known encoding. Give one such as UTF-8 or windows-1252");
            }
        }
    }
}
