// With no validator, the page dials nothing but this server.
SwaggerUIBundle({url: "/v3/api-docs", dom_id: "#swagger-ui", docExpansion: "none", filter: true, validatorUrl: null});
