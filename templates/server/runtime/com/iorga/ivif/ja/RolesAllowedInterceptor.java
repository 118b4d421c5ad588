package com.iorga.ivif.ja;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.io.Serializable;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Enforces {@link RolesAllowed}, before the transaction begins. */
@RolesAllowed
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 100)
public class RolesAllowedInterceptor implements Serializable {

    private static final long serialVersionUID = 1L;

    @AroundInvoke
    Object check(InvocationContext call) throws Exception {
        Method method = call.getMethod();
        Beans.get(SecurityService.class).checkRolesAllowed(
                Stream.concat(Stream.of(method), placesIn(call.getTarget().getClass(), method))
                        .map(place -> place.getAnnotation(RolesAllowed.class))
                        .filter(Objects::nonNull)
                        .flatMap(rule -> Arrays.stream(rule.value()))
                        .toList());
        return call.proceed();
    }

    /** The type and all that it extends or implements, and the method where an interface declares it. */
    private static Stream<AnnotatedElement> placesIn(Class<?> type, Method method) {
        Stream<Method> declared = Arrays.stream(type.isInterface() ? type.getDeclaredMethods() : new Method[0])
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
        Stream<Class<?>> above =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.concat(Stream.of(type), declared), above.flatMap(each -> placesIn(each, method)));
    }
}
