package org.tiltmap.layers.input.climate.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.ClimateAssumptions.Timestamp;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/** Sets each day's offset from UTC: from the file where its light agrees, and from the light where the file is silent. */
final class UtcOffsetCheck {
    /** The light of files with a right clock lags by up to 5 minutes. */
    private static final int TOLERATED_S = 900;

    /** A confused convention or summer time costs up to an hour. More is a wrong zone or place, and which cannot be told. */
    private static final int MOST_MENDED_S = 4500;

    private static final int MOST_MONTH_LAG_S = 3000;

    /** Western China's clocks are three hours ahead of its sun. */
    private static final double FARTHEST_ZONE_H = 3.6;

    private final Days days;
    private final TimeConvention clock;
    private final Notices notices;
    private final IrradianceLag lag;

    private UtcOffsetCheck(Days days, TimeConvention clock, Notices notices) {
        this.days = days;
        this.clock = clock;
        this.notices = notices;
        this.lag = new IrradianceLag(days);
    }

    static void settle(Days days, TimeConvention clock, Notices notices) {
        new UtcOffsetCheck(days, clock, notices).settle();
    }

    private void settle() {
        IrradianceCheck.verifyLit(days);
        shift(3600 * clock.utcOffsetH().orElse(0));
        if (Double.isNaN(lag.ofDaylightS(days.all()))) {
            if (clock.utcOffsetH().isEmpty() || clock.marks().isEmpty()) {
                throw new BadInputException(Message.of(
                                days.source
                                        + " does not say how its clock runs, and its irradiance has no clear night and day to show it.")
                        .remedy("Give its time zone with ", YieldKeys.UTC_OFFSET.term(), ".")
                        .remedy("Say what its timestamps mark with ", YieldKeys.TIMESTAMP.term(), "."));
            }
            return;
        }
        undoSummerTime();
        double daylightS = lag.ofDaylightS(days.all());
        double partsS = lag.ofPartsS(daylightS);
        double lagS = Double.isNaN(partsS) ? daylightS : partsS;
        if (clock.utcOffsetH().isPresent()) {
            refuseFarOff(lagS);
        }
        if (clock.utcOffsetH().isEmpty() || clock.marks().isEmpty()) {
            infer(lagS);
        } else if (clock.authority() == TimeConvention.Authority.ROUGH) {
            shift(lagS);
            notices.add(Text.format(
                    "%s gives no irradiance time offset. By its light, %d minutes is used.",
                    days.source, Math.round(-lagS / 60)));
        } else if (clock.authority() == TimeConvention.Authority.FILE
                && Math.abs(lagS) > TOLERATED_S
                && Math.abs(daylightS) > TOLERATED_S) {
            double mendS = TOLERATED_S * Math.rint(lagS / TOLERATED_S);
            shift(mendS);
            notices.add(days.source + ": by its own clock its light comes " + describe(lagS)
                    + ", so its times are moved by " + Math.round(-mendS / 60) + " minutes.");
        }
        verifyMonths();
    }

    private void shift(double aheadS) {
        days.all().forEach(day -> day.aheadS += (int) Math.round(aheadS));
    }

    private static String describe(double lagS) {
        double minutes = Math.abs(lagS) / 60;
        return (minutes < 100 ? Math.round(minutes) + " minutes" : Text.format("%.1f hours", minutes / 60))
                + (lagS > 0 ? " after" : " before") + " the sun";
    }

    private void undoSummerTime() {
        List<Day> all = List.copyOf(days.all());
        double overallS = lag.ofDaylightS(all);
        BitSet summer = DaylightSavingTime.days(all.stream()
                .mapToDouble(day -> Math.IEEEremainder(lag.ofDaylightS(List.of(day)) - overallS, Days.DAY_S))
                .toArray());
        if (!summer.isEmpty()) {
            summer.stream().forEach(day -> all.get(day).aheadS += DaylightSavingTime.SHIFT_S);
            notices.add(days.source + ": by its light, its clock is an hour ahead on " + summer.cardinality()
                    + " days, first on " + all.get(summer.nextSetBit(0)).date
                    + ". That is taken as daylight saving time and undone.");
        }
    }

    private void refuseFarOff(double lagS) {
        int conventionS = clock.marks().isEmpty() ? days.loggedStepS / 2 : 0;
        if (Math.abs(lagS) <= MOST_MENDED_S + conventionS) {
            return;
        }
        double longitudeDeg = days.station.longitudeDeg();
        double zoneH = clock.utcOffsetH().orElseThrow();
        boolean mirrored = Math.abs(Math.IEEEremainder(lagS - 2 * 240 * longitudeDeg, Days.DAY_S)) < 2700;
        throw new BadInputException(Message.of(Text.format(
                        "%s: at longitude %.2f and %s its light comes %s. %s",
                        days.source,
                        longitudeDeg,
                        zone(zoneH),
                        describe(lagS),
                        (mirrored
                                        ? "It would fit the longitude with the other sign: west is negative. Else it"
                                        : "Check the longitude. If that is right, it")
                                + " would fit " + zone(Math.rint(Math.IEEEremainder(zoneH + lagS / 3600, 24)))
                                + ". Correct the file."))
                .remedy("Or, for a plain table, use ", YieldKeys.UTC_OFFSET.term(), "."));
    }

    private static String zone(double hours) {
        return hours == 0 ? "UTC" : "UTC" + (hours > 0 ? "+" : "") + Text.number(hours);
    }

    /** One reading of a clock, and the lag that it would take away. */
    private record Guess(double zoneH, Timestamp marks, double explainedS) {}

    /** An hour's end in one zone is its start in the next. Both give the same instants, so either name will do. */
    private void infer(double lagS) {
        double solarH = days.station.longitudeDeg() / 15;
        double unwrappedS = clock.utcOffsetH().isPresent()
                ? lagS
                : 3600 * solarH + Math.IEEEremainder(lagS - 3600 * solarH, Days.DAY_S);
        // Clocks run on UTC or near local time. Across the date line only the date would differ.
        double wantedS = clock.utcOffsetH().isEmpty() && Math.abs(lagS) < days.loggedStepS / 2.0 + TOLERATED_S
                ? lagS
                : unwrappedS;
        List<Guess> guesses = new ArrayList<>();
        for (double zoneH : clock.utcOffsetH().isPresent()
                ? clock.utcOffsetH().stream().toArray()
                : IntStream.rangeClosed(-48, 56)
                        .mapToDouble(quarter -> quarter / 4.0)
                        .toArray()) {
            for (Timestamp marks :
                    clock.marks().map(List::of).orElse(List.of(Timestamp.END, Timestamp.START, Timestamp.MIDDLE))) {
                guesses.add(new Guess(
                        zoneH,
                        marks,
                        3600 * (zoneH - clock.utcOffsetH().orElse(0))
                                - (clock.marks().isEmpty() ? TimeConvention.toMiddleS(marks, days.loggedStepS) : 0)));
            }
        }
        Guess best = Collections.min(
                guesses,
                Comparator.comparingDouble(guess -> Math.abs(guess.explainedS() - wantedS)
                        + (guess.zoneH() % 1 == 0 ? 0 : guess.zoneH() % 0.5 == 0 ? 120 : 480)
                        + (guess.zoneH() == 0 ? 0 : 1 + Math.abs(guess.zoneH() - solarH))));
        if (clock.utcOffsetH().isEmpty() && best.zoneH() != 0 && Math.abs(best.zoneH() - solarH) > FARTHEST_ZONE_H) {
            throw new BadInputException(Message.of(Text.format(
                            "%s: at longitude %.2f its light fits a clock on %s, which is neither UTC nor local time there."
                                    + " Check the longitude and its sign (west is negative).",
                            days.source, days.station.longitudeDeg(), zone(best.zoneH())))
                    .remedy("Or use ", YieldKeys.UTC_OFFSET.term(), "."));
        }
        double restS = wantedS - best.explainedS();
        double mendS = Math.abs(restS) > TOLERATED_S ? TOLERATED_S * Math.rint(restS / TOLERATED_S) : 0;
        shift(best.explainedS() + mendS);
        notices.add(Message.of(days.source + ": by its irradiance, its timestamps are read as " + zone(best.zoneH())
                        + " at the " + Text.word(best.marks()) + " of each step"
                        + (mendS == 0 ? "" : ", and moved by " + Math.round(-mendS / 60) + " minutes") + ".")
                .remedy("Overrule the zone with ", YieldKeys.UTC_OFFSET.term(), ".")
                .remedy("Overrule the instant with ", YieldKeys.TIMESTAMP.term(), "."));
    }

    /** A clock that was reset or drifted shows in single months. */
    private void verifyMonths() {
        double overallS = lag.ofDaylightS(days.all());
        days.all().stream()
                .collect(Collectors.groupingBy(day -> day.date.withDayOfMonth(1), TreeMap::new, Collectors.toList()))
                .forEach((first, month) -> {
                    double lagS = lag.ofDaylightS(month);
                    boolean telling = month.size() >= 15
                            && Almanac.extraterrestrialKwhM2Day(days.station.latitudeDeg(), first.getMonthValue() - 1)
                                    > 1
                            && SolarDay.of(
                                                    Math.toRadians(days.station.latitudeDeg()),
                                                    Almanac.declinationRad(first.getDayOfYear() + 13))
                                            .sunsetRad()
                                    < 2.6;
                    if (telling && Math.abs(lagS - overallS) > MOST_MONTH_LAG_S) {
                        throw new BadInputException(
                                days.source + ": in " + first.toString().substring(0, 7) + " its light comes "
                                        + describe(lagS)
                                        + ", unlike in other months. The logger's clock seems to have been changed: correct those rows or remove them.");
                    }
                });
        if (Math.abs(overallS) > TOLERATED_S) {
            notices.add(days.source + ": its daylight comes " + describe(overallS) + ". Its times are kept, "
                    + (clock.authority() == TimeConvention.Authority.USER
                            ? "as the scenario sets them"
                            : "since its direct and diffuse light were worked out for them")
                    + ", but a best azimuth and trackers' yields are less sure.");
        }
    }
}
