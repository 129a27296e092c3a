-- AlterTable
ALTER TABLE "SolveJob" ADD COLUMN     "stallSeconds" DOUBLE PRECISION;
