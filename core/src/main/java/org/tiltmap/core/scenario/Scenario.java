package org.tiltmap.core.scenario;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.irradiance.DayShape;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.EfficiencyTable;
import org.tiltmap.core.pv.module.IncidenceAngleModifier;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.module.ModulePower;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;

/** Every assumption of a run. Immutable and always valid. */
public final class Scenario {
    public static final Scenario DEFAULT = new Scenario(Map.of());

    private final Map<Key<?>, String> changed;

    private Scenario(Map<Key<?>, String> changed) {
        this.changed = changed;
    }

    public static List<Key<?>> keys() {
        return Stream.of(YieldKeys.KEYS, MoneyKeys.KEYS, SitingKeys.KEYS, PlanKeys.KEYS, RoofKeys.KEYS, TrackKeys.KEYS)
                .flatMap(KeyList::stream)
                .toList();
    }

    /** This scenario with one key changed, or with all those of a preset. An unknown key or a value out of range is refused. */
    public Scenario with(String name, String text) {
        if (name.equals(Preset.KEY)) {
            return Preset.named(text).appliedTo(this);
        }
        Key<?> key = keys().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Message.of("there is no scenario key " + name + "."
                                + Text.suggestion(
                                        name, keys().stream().map(Key::name).toList()))
                        .remedy("For the keys, see ", Setting.KEY_LIST, ".")));
        try {
            Objects.requireNonNull(key.reader().apply(text.strip()));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    name + " cannot be \"" + text + "\". It sets: " + key.meaning() + ". Give " + key.accepted()
                            + (text.contains(",") ? ", with a decimal point." : "."),
                    e);
        }
        Map<Key<?>, String> next = new HashMap<>(changed);
        next.put(key, text.strip());
        return new Scenario(next);
    }

    /** This scenario changed by an assignment such as {@code finance.price=0.08}. */
    public Scenario with(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new BadInputException("\"" + assignment + "\" is not key=value. Write it like finance.price=0.08.");
        }
        return with(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
    }

    /** Another scenario, with every key that was set in this one. */
    public Scenario over(Scenario base) {
        Map<Key<?>, String> both = new HashMap<>(base.changed);
        both.putAll(changed);
        return new Scenario(both);
    }

    /** The keys whose values differ in another scenario. */
    public List<Key<?>> differences(Scenario other) {
        return keys().stream()
                .filter(key -> !text(key).equals(other.text(key)) && !get(key).equals(other.get(key)))
                .toList();
    }

    public <T> T get(Key<T> key) {
        return key.reader().apply(text(key));
    }

    public String text(Key<?> key) {
        return changed.getOrDefault(key, key.defaultText());
    }

    /** Whether a key has the text of its default. */
    public boolean isDefault(Key<?> key) {
        return text(key).equals(key.defaultText());
    }

    public SkySampler sampler() {
        return new SkySampler(
                get(YieldKeys.SKY_MODEL),
                get(YieldKeys.DIFFUSE),
                get(YieldKeys.HOTTEL),
                DayShape.FITTED,
                get(YieldKeys.MEAN_DAY));
    }

    /** @param module the one that module.file names */
    public PlaneOfArrayModel planeOfArray(Optional<CircuitModel> module) {
        double gamma = get(YieldKeys.GAMMA);
        EfficiencyTable evans = get(YieldKeys.EVANS) > 0 ? EfficiencyTable.evans(gamma, get(YieldKeys.EVANS)) : null;
        ModulePower power = module.map(fitted -> new ModulePower(gamma, EfficiencyTable.of(fitted), 0))
                .orElse(new ModulePower(gamma, evans, get(YieldKeys.LOW_IRRADIANCE)));
        PvSystem system = new PvSystem(
                new IncidenceAngleModifier(get(YieldKeys.IAM_COEFFICIENT)),
                get(YieldKeys.WIND_COOLING)
                        .<CellTemperature>map(CellTemperature.Saci::new)
                        .orElse(new CellTemperature.Faiman(get(YieldKeys.U0), get(YieldKeys.U1))),
                get(YieldKeys.BIFACIALITY),
                power,
                get(YieldKeys.LOSSES),
                get(YieldKeys.DC_AC).map(Inverter::of).orElse(Inverter.IDEAL));
        return new PlaneOfArrayModel(get(YieldKeys.SKY_MODEL), get(YieldKeys.ALBEDO), system, get(YieldKeys.SNOW));
    }

    public ArrayDesign design() {
        Function<Mounting, Optional<Double>> groundCover = mounting -> switch (mounting) {
            case FIXED -> get(YieldKeys.GCR);
            case ONE_AXIS -> get(YieldKeys.GCR_1AX).or(() -> get(YieldKeys.GCR));
            case TWO_AXES -> get(YieldKeys.GCR_2AX);
        };
        return new ArrayDesign(
                get(YieldKeys.AZIMUTH),
                get(YieldKeys.TILT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                Mounting.each(
                        Mounting.ALL, mounting -> groundCover.apply(mounting).orElse(0.0)),
                get(YieldKeys.MAX_ANGLE),
                get(YieldKeys.GROUND));
    }

    public ClimateAssumptions climate() {
        return new ClimateAssumptions(
                get(YieldKeys.WIND),
                get(YieldKeys.LAPSE_RATE),
                get(YieldKeys.CLIMATE_UNIT),
                get(YieldKeys.UTC_OFFSET).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                get(YieldKeys.TIMESTAMP));
    }

    /** Reports values that are allowed but probably not meant. */
    public void review(Notices notices) {

        warnIfFraction(YieldKeys.LOSSES, 1, notices);
        warnIfFraction(YieldKeys.GAMMA, 0.02, notices);
        MoneyKeys.review(this, notices);
        if (get(YieldKeys.MEAN_DAY) != MeanDayModel.CLASSES) {
            notices.add("sky.monthly=" + Text.word(get(YieldKeys.MEAN_DAY))
                    + " takes each month as one mean day under an isotropic sky, whatever the climate and sky.model."
                    + " It is meant for fixed planes; trackers' yields and `best` are less accurate than by default.");
        }
        reviewPlant(notices);
    }

    private void reviewPlant(Notices notices) {
        ArrayDesign design = design();
        warnIfFraction(YieldKeys.LOW_IRRADIANCE, 0.2, notices);
        warnIfFraction(SitingKeys.ROADS, 1, notices);
        List<String> alone = Mounting.ALL.stream()
                .filter(each -> design.groundCoverRatio(each) == 0)
                .map(Mounting::plural)
                .toList();
        if (design.hasRows() && !alone.isEmpty()) {
            notices.add(Text.capitalised(String.join(" and ", alone))
                    + " have no ground cover ratio, and are taken as free-standing. That favours them in `best`.");
        }
        if (get(YieldKeys.BIFACIALITY) > 0 && !design.hasRows()) {
            notices.add(Message.of(
                            "Without rows, the ground behind a bifacial module is unshaded, so its gain is too high.")
                    .remedy("Set ", YieldKeys.GCR.term("0.4"), " or another ground cover ratio."));
        }
        if (design.isEastWest() && design.tiltDeg().isEmpty()) {
            notices.add(Message.of("The best tilt of east-west planes is nearly level, where rain does not clean them.")
                    .remedy("Most are built at ", YieldKeys.TILT.term("10"), "."));
        }
        if (get(YieldKeys.EVANS) > 0
                && get(YieldKeys.LOW_IRRADIANCE) > 0
                && get(YieldKeys.MODULE_FILE).isEmpty()) {
            notices.add("module.evans and module.low_light both describe the loss in dim light, and both are applied.");
        }
    }

    void warnIfFraction(Key<Double> key, double suspectBelow, Notices notices) {
        double value = get(key);
        if (value != 0 && Math.abs(value) < suspectBelow) {
            String percent =
                    Text.number(new BigDecimal(text(key)).movePointRight(2).doubleValue());
            notices.add(key.name() + " is in per cent, so " + text(key) + " means " + text(key) + " %. For " + percent
                    + " %, write " + percent + ".");
        }
    }
}
