export * from "../../export/projection.ts";
