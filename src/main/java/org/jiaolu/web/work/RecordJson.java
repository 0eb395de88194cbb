package org.jiaolu.web.work;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;

/** The JSON of work files and of the routes: a record is its components, and dates and times are ISO 8601. */
public final class RecordJson {
    private RecordJson() {}

    public static JsonMapper.Builder mapper() {
        SimpleModule times = new SimpleModule();
        asText(times, LocalDate.class, LocalDate::parse);
        asText(times, Instant.class, Instant::parse);
        return JsonMapper.builder()
                .addModule(times)
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private static <T> void asText(SimpleModule module, Class<T> type, Function<String, T> parse) {
        module.addSerializer(type, ToStringSerializer.instance);
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                try {
                    return parse.apply(parser.getText());
                } catch (DateTimeException e) {
                    IOException unreadable = context.weirdStringException(parser.getText(), type, e.getMessage());
                    unreadable.initCause(e);
                    throw unreadable;
                }
            }
        });
    }
}
