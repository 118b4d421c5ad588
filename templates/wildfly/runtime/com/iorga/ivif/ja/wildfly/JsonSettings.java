package com.iorga.ivif.ja.wildfly;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.io.File;
import java.io.InputStream;
import java.util.List;

/** The JSON of the application's own routes: dates as ISO 8601, and unknown properties passed over. */
@Provider
public class JsonSettings implements ContextResolver<ObjectMapper>, ContainerResponseFilter {

    private static final List<Class<?>> SENT_AS_THEY_ARE = List.of(byte[].class, InputStream.class, File.class, StreamingOutput.class);
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModules(new Jdk8Module(), new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    @Override
    public ObjectMapper getContext(Class<?> type) {
        return MAPPER;
    }

    /** A route needs no {@code @Produces} to answer with JSON. */
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Object entity = response.getEntity();
        boolean isUntyped = entity != null && MediaType.APPLICATION_OCTET_STREAM_TYPE.isCompatible(response.getMediaType());
        if (isUntyped && SENT_AS_THEY_ARE.stream().noneMatch(type -> type.isInstance(entity))) {
            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, entity instanceof String ? "text/plain;charset=UTF-8" : MediaType.APPLICATION_JSON);
        }
    }
}
