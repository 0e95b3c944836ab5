package org.tiltmap.process;

import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/** Offers the processes to a host under the namespace solar. */
public final class SolarProcessFactory implements ProcessFactory {
    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("Tiltmap: solar panel angles, yield and value");
    }

    @Override
    public Set<Name> getNames() {
        return all().map(SolarProcessFactory::nameOf).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(named(name).title);
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(named(name).description);
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return named(name).parameters();
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        Map<String, Parameter<?>> results = new LinkedHashMap<>();
        named(name).results.forEach(result -> results.put(result.name(), result.parameter()));
        return results;
    }

    @Override
    public Process create(Name name) {
        return named(name);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    /** That of the inputs and results, which later releases only add to. */
    @Override
    public String getVersion(Name name) {
        return "1.0.0";
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }

    private static Stream<SolarProcess> all() {
        return Stream.of(
                new TiltMapProcess(),
                new TiltSitesProcess(),
                new CompareRegionsProcess(),
                new PlanPlantsProcess(),
                new RoofsProcess());
    }

    private static Name nameOf(SolarProcess process) {
        return new NameImpl("solar", process.name);
    }

    private static SolarProcess named(Name name) {
        return all().filter(process -> process.name.equals(name.getLocalPart()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no process " + name));
    }
}
