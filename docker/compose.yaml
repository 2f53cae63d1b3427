# PUBLIC_URL=https://pca.example.edu docker compose -f docker/compose.yaml up --build
services:
  swarmpca:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: ["--public-url", "${PUBLIC_URL:-http://localhost:8080}"]
    ports:
      - "8080:8080"
    volumes:
      - data:/data
    mem_limit: 1g
    restart: unless-stopped

volumes:
  data:
