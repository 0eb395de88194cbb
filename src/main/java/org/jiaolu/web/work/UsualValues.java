package org.jiaolu.web.work;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.AllowedTrains;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.model.UnitBuild;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the model that format 1 lacks. Each is left out of a work file where it has its usual value, and has
 * that value where the file lacks it. So format 1 opens as it is, and an input keeps its fingerprint.
 */
final class UsualValues {
    private static final Map<Class<?>, Object> USUAL = Map.of(
            RunningDays.class, RunningDays.DAILY,
            FormationNeeds.class, FormationNeeds.NONE,
            TrainEnds.class, TrainEnds.UNKNOWN,
            UnitBuild.class, UnitBuild.UNKNOWN,
            Carryover.class, Carryover.NONE,
            AllowedTrains.class, AllowedTrains.ANY,
            PlanPeriod.class, PlanPeriod.DAY,
            CalendarTables.class, CalendarTables.NONE);

    private UsualValues() {}

    static SimpleModule module() {
        return new SimpleModule("usual values")
                .setSerializerModifier(new BeanSerializerModifier() {
                    @Override
                    public List<BeanPropertyWriter> changeProperties(
                            SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
                        writers.replaceAll(writer ->
                                USUAL.containsKey(writer.getType().getRawClass()) ? new UnlessUsual(writer) : writer);
                        return writers;
                    }
                })
                .setDeserializerModifier(new BeanDeserializerModifier() {
                    @Override
                    public JsonDeserializer<?> modifyDeserializer(
                            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
                        return USUAL.containsKey(bean.getBeanClass()) ? new UsualWhereAbsent(reader) : reader;
                    }
                });
    }

    private static final class UnlessUsual extends BeanPropertyWriter {
        private static final long serialVersionUID = 1;

        UnlessUsual(BeanPropertyWriter writer) {
            super(writer);
        }

        @Override
        public void serializeAsField(Object bean, JsonGenerator json, SerializerProvider provider) throws Exception {
            if (!get(bean).equals(USUAL.get(getType().getRawClass()))) {
                super.serializeAsField(bean, json, provider);
            }
        }
    }

    private static final class UsualWhereAbsent extends DelegatingDeserializer {
        private static final long serialVersionUID = 1;

        UsualWhereAbsent(JsonDeserializer<?> reader) {
            super(reader);
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
            return new UsualWhereAbsent(reader);
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return USUAL.get(handledType());
        }
    }
}
