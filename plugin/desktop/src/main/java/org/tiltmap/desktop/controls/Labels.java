package org.tiltmap.desktop.controls;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.report.Amounts;

/** Formats figures, units and error messages for the window. */
public final class Labels {

    private Labels() {}

    public static String number(double value, int decimals) {
        String digits = Text.format("%,." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
        return Double.isFinite(value) ? digits.replace('-', '\u2212') : "\u2013";
    }

    /** Three significant digits, or all digits before the decimal point. */
    public static String number(double value) {
        return number(value, Amounts.decimals(Math.abs(value)));
    }

    public static String unit(Layer layer, Scenario scenario) {
        return switch (layer.unit()) {
            case "class", Layer.YES_OR_NO -> "";
            case "deg" -> "degrees";
            case "yr" -> "years";
            case Layer.FRACTION -> "from 0 to 1";
            default ->
                layer.unit()
                        .replace("/yr", " a year")
                        .replace("m2", "m\u00b2")
                        .replace("money", scenario.get(MoneyKeys.CURRENCY));
        };
    }

    public static String title(Layer layer) {
        return layer.description().replace("CO2", "CO\u2082");
    }

    /** A cell's value with its unit, or its class. */
    public static String value(Layer layer, double value, Scenario scenario) {
        if (Double.isNaN(value)) {
            return "no value";
        }
        if (layer.unit().equals(Layer.YES_OR_NO)) {
            return value > 0 ? "yes" : "no";
        }
        return layer.classes().isEmpty()
                ? number(value) + " " + unit(layer, scenario)
                : layer.classes().get((int) value - 1);
    }

    public static String position(Place place) {
        return Text.format(
                "%.4f\u00b0 %s, %.4f\u00b0 %s",
                Math.abs(place.latitudeDeg()),
                place.latitudeDeg() < 0 ? "S" : "N",
                Math.abs(place.longitudeDeg()),
                place.longitudeDeg() < 0 ? "W" : "E");
    }

    public static String title(WhatIfParameter parameter) {
        return switch (parameter) {
            case PRICE -> "Electricity price";
            case CAPEX -> "Capital cost";
            case DISCOUNT -> "Discount rate";
            case CARBON -> "CO\u2082 of the grid";
        };
    }

    public static String unit(WhatIfParameter parameter, Scenario scenario) {
        return switch (parameter) {
            case PRICE -> Amounts.of(scenario).perKwh();
            case CAPEX -> Amounts.of(scenario).perKwp();
            case DISCOUNT -> "% a year";
            case CARBON -> "kg/kWh";
        };
    }

    /** Such as "electricity price 0.08 USD/kWh, discount rate 4 % a year". */
    public static String parameters(Predicate<WhatIfParameter> which, Scenario scenario, String between) {
        return Arrays.stream(WhatIfParameter.values())
                .filter(which)
                .map(parameter -> (parameter == WhatIfParameter.CARBON
                                ? title(parameter)
                                : title(parameter).toLowerCase(Locale.ROOT))
                        + (parameter.hasLocalValues(scenario) ? " local, otherwise " : " ")
                        + (scenario.get(parameter.key()).isNaN()
                                ? "by country"
                                : scenario.text(parameter.key()) + "\u00a0" + unit(parameter, scenario)))
                .collect(Collectors.joining(between));
    }

    /** Such as "805 and 1,050". */
    public static String trackerCosts(Scenario scenario) {
        return Mounting.TRACKERS.stream()
                .map(tracker -> number(scenario.get(MoneyKeys.capex(tracker)), 0))
                .collect(Collectors.joining(" and "));
    }

    /** The remedy for a typed value that a key rejects. */
    public static String remedy(Key<?> key, String typed) {
        return "Give " + key.accepted() + (typed.contains(",") ? ", with a decimal point." : ".");
    }

    /** A name from a spreadsheet may hold line breaks. */
    public static String oneLine(String name) {
        return name.replaceAll("\\s+", " ");
    }

    public static String errorText(Throwable error) {
        if (error instanceof BadInputException bad) {
            return FieldWording.text(bad.message());
        }
        if (error instanceof InvalidPathException) {
            return String.valueOf(error.getMessage());
        }
        if (error instanceof UncheckedIOException && error.getCause() != null) {
            return "A file cannot be read or written: " + error.getCause().getMessage();
        }
        return error instanceof OutOfMemoryError
                ? "Java ran out of memory. Start Tiltmap with more, as in " + FieldWording.LARGER_HEAP + "."
                : "Tiltmap failed with " + error
                        + ". This is a bug in the program; start it with TILTMAP_DEBUG=1 for the details to report.";
    }
}
