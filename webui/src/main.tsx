import "./api/protocol";
