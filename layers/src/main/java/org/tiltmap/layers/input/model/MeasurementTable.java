package org.tiltmap.layers.input.model;

import static org.tiltmap.layers.input.model.MeasurementColumn.IRRADIANCE;
import static org.tiltmap.layers.input.model.MeasurementColumn.TEMPERATURE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.pv.fit.Measurement;
import org.tiltmap.core.pv.fit.Measurements;
import org.tiltmap.core.pv.fit.TemperatureCoefficients;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.DelimitedText;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SheetLayout;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;

/** Reads an I-V curve, measured points, a power matrix or a datasheet's values. The columns decide which it is. */
public final class MeasurementTable {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "txt", "tab", "dat");

    /** Below this, a sensor's offset is larger than the irradiance. */
    private static final double MIN_WM2 = 10;

    private static final double MAX_WM2 = 2000;
    private static final double DEFAULT_WIND_MS = 1;
    private static final double MAX_WIND_MS = 60;

    /**
     * Values that the user gives in addition to the file.
     *
     * @param fromAir gives the cell temperature where only the air's was measured
     */
    public record Stated(
            OptionalDouble irradianceWM2,
            OptionalDouble cellC,
            TemperatureCoefficients coefficients,
            CellTemperature.Saci fromAir) {
        public static final Stated NOTHING = new Stated(
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                TemperatureCoefficients.UNKNOWN,
                CellTemperature.Saci.PUBLISHED);
    }

    private final Table table;
    private final Map<MeasurementColumn, Integer> columns = new EnumMap<>(MeasurementColumn.class);
    private final Map<MeasurementColumn, Double> scales = new EnumMap<>(MeasurementColumn.class);
    private final boolean ratings;
    private final Notices notices;

    private MeasurementTable(Table table, Notices notices) {
        this.table = table;
        this.notices = notices;
        this.ratings = MeasurementColumn.givesRatings(table.names());
        for (MeasurementColumn field : MeasurementColumn.values()) {
            int column = field.in(table.names());
            if (column >= 0) {
                String name = InputLimits.excerpt(table.names().get(column));
                if (field.allIn(table.names()).size() > 1 || name.equalsIgnoreCase("t")) {
                    notices.add(table.source() + ": the " + Text.word(field) + " was taken from column " + (column + 1)
                            + ", " + name + ". If that is wrong, rename or remove it.");
                }
                columns.put(field, column);
                scales.put(field, field.inMilliUnits(table.names().get(column)) ? 0.001 : 1);
            }
        }
    }

    public static Measurements read(Path file, Stated stated, TableOptions options, Notices notices) {
        String name = TextFile.nameOf(file);
        boolean text = TEXT.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        BiFunction<TableOptions, Notices, Table> reader = (readOptions, readNotices) -> {
            if (!text) {
                return Tables.read(file, MeasurementTable::isHeader, readOptions, readNotices);
            }
            String content = withoutLongPreamble(TextFile.read(file, readOptions.encoding(), readNotices));
            return DelimitedText.parse(name, content, MeasurementTable::isHeader, readOptions, readNotices);
        };
        return BadRows.readAndUse(options, notices, reader, table -> of(table, stated, options, notices));
    }

    public static Measurements of(Table table, Stated stated, TableOptions options, Notices notices) {
        if (!isHeader(table.names()) || table.rows().isEmpty()) {
            throw new BadInputException(
                    table.source() + " has no measurements. Give rows under the columns voltage and current,"
                            + " or isc, voc, imp and vmp. Its columns are " + InputLimits.excerpt(table.names()) + ".");
        }
        return new MeasurementTable(table, notices).measurements(stated, options);
    }

    private static boolean isHeader(List<String> names) {
        return MeasurementColumn.givesRatings(names) || MeasurementColumn.givesReadings(names);
    }

    /** NREL's matrices start with more lines of notes than the header search covers. Rows keep their numbers. */
    private static String withoutLongPreamble(String text) {
        List<String> lines = text.lines().limit(10L * SheetLayout.TITLE_LINES).toList();
        int header = IntStream.range(0, lines.size())
                .filter(at -> isHeader(List.of(lines.get(at).split("[,;\t]", InputLimits.COLUMNS))))
                .findFirst()
                .orElse(0);
        return header < SheetLayout.TITLE_LINES / 2
                ? text
                : "\n".repeat(header) + text.lines().skip(header).collect(Collectors.joining("\n"));
    }

    private Measurements measurements(Stated stated, TableOptions options) {
        if (ratings
                && table.rows().size() > 1
                && !columns.containsKey(IRRADIANCE)
                && !columns.containsKey(TEMPERATURE)) {
            throw new BadInputException(
                    Message.of(table.source() + " has " + table.rows().size()
                                    + " rows of ratings with no irradiance or temperature. Add those columns.")
                            .remedy("Or, for a library of modules, choose one with ", Setting.NAME, "."));
        }
        double irradianceWM2 = fallback(IRRADIANCE, Setting.IRRADIANCE, stated.irradianceWM2(), 1000, "W/m2");
        ToDoubleBiFunction<Row, Double> cellC = cellTemperature(stated);
        List<Measurement> all = new ArrayList<>();
        BadRows bad = new BadRows(table.source());
        int dark = 0;
        for (Row row : table.rows()) {
            try {
                OperatingConditions conditions = conditions(row, irradianceWM2, cellC);
                if (conditions.irradianceWM2() < MIN_WM2) {
                    dark++;
                } else {
                    all.add(measurement(row, conditions));
                }
            } catch (BadInputException e) {
                bad.add(table.source() + " row " + row.number(), e.message());
            }
        }
        bad.rejectOrReport(all.size(), options, notices);
        if (all.isEmpty()) {
            throw new BadInputException(
                    table.source() + " has no row with an irradiance of 10 or more. Give it in W/m2.");
        }
        if (dark > 0) {
            notices.add(table.source() + ": left out " + dark + " rows with less than 10 W/m2.");
        }
        return new Measurements(List.copyOf(all), stated.coefficients().or(coefficients(all.get(0))));
    }

    private double fallback(
            MeasurementColumn field, Setting setting, OptionalDouble stated, double standard, String unit) {
        String word = Text.word(field);
        if (columns.containsKey(field) && stated.isPresent()) {
            notices.add(table.source() + " has its own " + word + ", so the one that was given is not used.");
        } else if (!columns.containsKey(field) && stated.isEmpty() && !CecLibrary.isLibrary(table.names())) {
            notices.add(Message.of(table.source() + " gives no " + word + ", so " + Text.number(standard) + " " + unit
                            + " is taken.")
                    .remedy("Set it with ", setting, "."));
        }
        return stated.orElse(standard);
    }

    /** A row's cell temperature at its irradiance. */
    private ToDoubleBiFunction<Row, Double> cellTemperature(Stated stated) {
        if (columns.containsKey(TEMPERATURE)
                || stated.cellC().isPresent()
                || !columns.containsKey(MeasurementColumn.AIR_TEMPERATURE)) {
            double given = fallback(TEMPERATURE, Setting.TEMPERATURE, stated.cellC(), 25, "C");
            return (row, irradianceWM2) -> columns.containsKey(TEMPERATURE) ? celsius(row, TEMPERATURE) : given;
        }
        boolean hasWind = columns.containsKey(MeasurementColumn.WIND);
        notices.add(table.source() + " has no cell temperature, so it is estimated from the air temperature and "
                + (hasWind ? "the wind speed" : "a wind of " + Text.number(DEFAULT_WIND_MS) + " m/s")
                + " by the equation of Saci et al., with "
                + Text.number(stated.fromAir().coolingCPerMs()) + " C of cooling for each m/s.");
        return (row, irradianceWM2) -> stated.fromAir()
                .cellC(
                        irradianceWM2,
                        celsius(row, MeasurementColumn.AIR_TEMPERATURE),
                        hasWind ? windMs(row) : DEFAULT_WIND_MS);
    }

    private double windMs(Row row) {
        Header header = Header.of(name(MeasurementColumn.WIND));
        double perUnit = header.unitHas("km", "kmh", "kph")
                ? 1 / 3.6
                : header.unitHas("mph") ? 0.44704 : header.unitHas("kn", "kt", "knots") ? 0.51444 : 1;
        double windMs = perUnit * value(row, MeasurementColumn.WIND);
        if (!(windMs >= 0 && windMs <= MAX_WIND_MS)) {
            throw new BadInputException("wind speed " + Text.number(windMs) + " is not between 0 and 60. Give m/s.");
        }
        return windMs;
    }

    private OperatingConditions conditions(Row row, double givenWM2, ToDoubleBiFunction<Row, Double> cellC) {
        double irradianceWM2 = columns.containsKey(IRRADIANCE) ? value(row, IRRADIANCE) : givenWM2;
        OperatingConditions conditions =
                new OperatingConditions(irradianceWM2, cellC.applyAsDouble(row, irradianceWM2));
        if (!(conditions.irradianceWM2() > -MIN_WM2 && conditions.irradianceWM2() <= MAX_WM2)) {
            throw new BadInputException(
                    "irradiance " + Text.number(conditions.irradianceWM2()) + " is not between 0 and 2000. Give W/m2.");
        }
        if (!(conditions.cellC() >= -60 && conditions.cellC() <= 110)) {
            throw new BadInputException("temperature " + Text.number(conditions.cellC())
                    + " is not between -60 and 110. Give the cell temperature in C.");
        }
        return conditions;
    }

    private double celsius(Row row, MeasurementColumn field) {
        double value = value(row, field);
        Header header = Header.of(name(field));
        if (header.unitHas("k")) {
            return value - 273.15;
        }
        return header.unitHas("f", "degf") ? (value - 32) / 1.8 : value;
    }

    private Measurement measurement(Row row, OperatingConditions conditions) {
        return ratings
                ? new Measurement.Rating(
                        conditions,
                        value(row, MeasurementColumn.SHORT_CIRCUIT),
                        value(row, MeasurementColumn.OPEN_CIRCUIT),
                        new Circuit.Point(
                                value(row, MeasurementColumn.PEAK_VOLTAGE), value(row, MeasurementColumn.PEAK_CURRENT)))
                : new Measurement.Reading(
                        conditions,
                        new Circuit.Point(
                                value(row, MeasurementColumn.VOLTAGE), value(row, MeasurementColumn.CURRENT)));
    }

    private TemperatureCoefficients coefficients(Measurement first) {
        if (!(first instanceof Measurement.Rating rating)) {
            return TemperatureCoefficients.UNKNOWN;
        }
        try {
            return new TemperatureCoefficients(
                    percent(MeasurementColumn.ALPHA, rating.shortCircuitA()),
                    percent(MeasurementColumn.BETA, rating.openCircuitV()),
                    percent(MeasurementColumn.GAMMA, rating.peak().powerW()));
        } catch (BadInputException e) {
            throw e.withContext(table.source() + " row " + table.rows().get(0).number() + ": ");
        }
    }

    private OptionalDouble percent(MeasurementColumn field, double reference) {
        Row row = table.rows().get(0);
        if (!columns.containsKey(field)
                || Numbers.isMissing(row.cells().get(column(field)).text())) {
            return OptionalDouble.empty();
        }
        boolean library = CecLibrary.isLibrary(table.names());
        if (field.inAbsoluteUnit(name(field)) || (library && field != MeasurementColumn.GAMMA)) {
            return OptionalDouble.of(100 * value(row, field) / reference);
        }
        if (!library && !name(field).contains("%")) {
            notices.add(table.source() + ": " + name(field)
                    + " is taken to be in %/C. Otherwise put A/C or V/C in brackets after it.");
        }
        return OptionalDouble.of(value(row, field));
    }

    private double value(Row row, MeasurementColumn field) {
        Cell cell = row.cells().get(column(field));
        if (!(Math.abs(cell.number()) < 1e7)) {
            throw new BadInputException(
                    name(field) + " is \"" + InputLimits.excerpt(cell.text()) + "\". Give a measured number.");
        }
        return cell.number() * Objects.requireNonNull(scales.get(field));
    }

    private int column(MeasurementColumn field) {
        return Objects.requireNonNull(columns.get(field));
    }

    private String name(MeasurementColumn field) {
        return table.columns().get(column(field)).name();
    }
}
