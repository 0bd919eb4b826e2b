export * from "../../export/slow-motion.ts";
