package org.tiltmap.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** What the processes have in common. They are described in code, since annotations can give an input no title. */
abstract class SolarProcess implements Process {
    static final String RESULT = "result";

    final String name;
    final String title;
    final String description;
    final List<Input<?>> results;
    private final List<Input<?>> ownInputs;

    SolarProcess(String name, String title, String description, List<Input<?>> ownInputs, Input<?>... results) {
        this.name = name;
        this.title = title;
        this.description = description;
        this.ownInputs = ownInputs;
        this.results = List.of(results);
    }

    /**
     * Called on the host's thread. Whatever may take long runs through {@link ProgressBridge#run}.
     *
     * @return a value for each of its results, in their order
     */
    abstract List<Object> compute(Map<String, Object> inputs, Request request);

    /** The assumptions that a request changes. */
    Scenario base() {
        return Scenario.DEFAULT;
    }

    final Map<String, Parameter<?>> parameters() {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        Stream.concat(ownInputs.stream(), Request.inputs(base()).stream())
                .forEach(input -> parameters.put(input.name(), input.parameter()));
        return parameters;
    }

    @Override
    public final Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener given) {
        ProgressListener listener = given == null ? new NullProgressListener() : given;
        listener.setTask(new SimpleInternationalString(title));
        listener.started();
        try {
            List<Object> values = ProcessErrors.plain(() -> {
                refuseUnknown(inputs.keySet());
                return compute(inputs, Request.of(inputs, base(), new ProgressBridge(listener)));
            });
            listener.complete();
            Map<String, Object> outputs = new LinkedHashMap<>();
            for (int i = 0; i < results.size(); i++) {
                outputs.put(results.get(i).name(), values.get(i));
            }
            return outputs;
        } catch (ProcessException e) {
            if (!listener.isCanceled()) {
                listener.exceptionOccurred(e);
            }
            throw e;
        }
    }

    /** A misspelt input would otherwise leave its default in force. */
    private void refuseUnknown(Set<String> names) {
        Set<String> known = parameters().keySet();
        for (String typed : names) {
            if (!known.contains(typed)) {
                throw new BadInputException(name + " has no input " + typed + "." + Text.suggestion(typed, known)
                        + " Other assumptions go in scenario.");
            }
        }
    }
}
