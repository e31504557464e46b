# One image for each service, and one for the console. After `mvn package`, from the project's root:
#   docker build -f deploy/Dockerfile -t mizan/pricing-service pricing-service/target/quarkus-app
FROM eclipse-temurin:17-jre
WORKDIR /app
COPY . .
USER 10001:10001
EXPOSE 8080
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
# With less inlining a new replica reaches its speed much sooner. See docs/operations.md.
ENV JAVA_TOOL_OPTIONS="-XX:MaxInlineLevel=8 -XX:FreqInlineSize=150 -XX:InlineSmallCode=1000 -XX:C1MaxInlineLevel=3"
ENTRYPOINT ["java", "-jar", "quarkus-run.jar"]
