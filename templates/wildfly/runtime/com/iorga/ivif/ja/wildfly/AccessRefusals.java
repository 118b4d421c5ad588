package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.ProblemMapper;
import com.iorga.ivif.ja.security.Refusals;
import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers the EJB container's refusals as problem+json, like all others. */
@Provider
public class AccessRefusals implements ExceptionMapper<EJBAccessException> {

    @Inject
    SecurityService security;

    @Override
    public Response toResponse(EJBAccessException refusal) {
        return ProblemMapper.answer(security.getCurrentUserName() == null ? Refusals.noLogin() : Refusals.noRole()).build();
    }
}
