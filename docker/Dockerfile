# From the repository's root: docker build -f docker/Dockerfile -t stopegrid:1.1.0 .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json .editorconfig Directory.Build.props Directory.Packages.props ./
COPY src src
# The command's folder holds the silo too. Naming the runtime leaves out other systems' native libraries.
RUN dotnet publish src/Client -c Release -o /app --use-current-runtime --no-self-contained

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
ENV PATH="/app:${PATH}" ASPNETCORE_HTTP_PORTS=""
# The base image's own unprivileged user, by number so that Kubernetes can tell that it is not root.
USER 1654
EXPOSE 8080 11111 30000
ENTRYPOINT ["/app/stopegrid-silo"]
